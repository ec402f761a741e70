import '../theme.css';
import { render } from 'preact';
import { startPage } from '../app.tsx';
import { sharedMocks } from '../bus/calls.ts';
import { dispatch } from '../bus/messages.ts';
import { mockClient } from './mock-client.ts';
import { Switcher } from './switcher.tsx';

mockClient();
startPage();
render(<Switcher />, document.getElementById('switcher') as HTMLElement);

// For the browser's console.
Object.assign(window, { dispatch, sharedMocks });
