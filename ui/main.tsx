import './theme.css';
import { startPage } from './app.tsx';

startPage();
