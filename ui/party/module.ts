import { defineUiModule } from '../modules/definitions.ts';
import { Party } from './party.tsx';
import { Pokedex } from './pokedex.tsx';

export const partyUi = defineUiModule({
  name: 'party',
  pages: [
    { id: 'tallgrass:party', component: Party },
    { id: 'tallgrass:pokedex', component: Pokedex },
  ],
  locales: {
    en: {
      stat: { hp: 'HP', attack: 'Atk', defence: 'Def', specialAttack: 'SpA', specialDefence: 'SpD', speed: 'Spe' },
      sex: { M: 'Male', F: 'Female', N: 'None' },
    },
    es: {
      stat: { hp: 'PS', attack: 'Atq', defence: 'Def', specialAttack: 'AtE', specialDefence: 'DfE', speed: 'Vel' },
      sex: { M: 'Macho', F: 'Hembra', N: 'Ninguno' },
      party: {
        title: 'Equipo',
        count: '%d de %d contigo',
        boxCount: '%d en la caja',
        boxed: 'En la caja',
        full: 'Tu equipo está completo.',
        lv: 'Nv %d',
        deposit: 'Dejar en la caja',
        withdraw: 'Sacar de la caja',
        release: 'Liberar',
        species: 'Especie',
        shiny: 'Variocolor',
        level: 'Nivel',
        type: 'Tipo',
        sex: 'Sexo',
        nature: 'Naturaleza',
        ability: 'Habilidad',
        item: 'Objeto',
        skin: 'Aspecto',
        moves: 'Movimientos',
      },
      pokedex: { caughtCount: 'Capturados: %d', seenCount: 'Vistos: %d de %d', caught: 'Capturado', seen: 'Visto' },
    },
  },
});
