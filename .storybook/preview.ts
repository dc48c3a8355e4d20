import type { Preview } from '@storybook/react-vite';
import { mswLoader } from 'msw-storybook-addon/csf3';
import '../src/app/styles.css';

const preview: Preview = { loaders: [mswLoader()], parameters: { layout: 'fullscreen' } };

export default preview;
