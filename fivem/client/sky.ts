import type { SkyPort } from '../../systems/client/sky/module.ts';

export const skyPort: SkyPort = {
  setWeather(name, transitionSeconds) {
    if (transitionSeconds > 0) SetWeatherTypeOvertimePersist(name, transitionSeconds);
    else SetWeatherTypeNowPersist(name);
  },
  setClock: (hour, minute, second) => NetworkOverrideClockTime(hour, minute, second),
  release() {
    ClearOverrideWeather();
    ClearWeatherTypePersist();
    NetworkClearClockTimeOverride();
  },
};
