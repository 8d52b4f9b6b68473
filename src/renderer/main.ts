import { mount } from 'svelte';
import { messageOf } from '../shared/errors';
import { startServices } from './app/services';
import App from './shell/App.svelte';
import StartFailure from './shell/StartFailure.svelte';
import './ui/theme.css';

startServices().then(
  (services) => mount(App, { target: document.body, props: { services } }),
  (error: unknown) => mount(StartFailure, { target: document.body, props: { message: messageOf(error) } }),
);
