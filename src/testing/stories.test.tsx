import { composeStories, setProjectAnnotations } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { server } from './mock-server';

setProjectAnnotations({
  loaders: [(context) => void Object.assign(context, { msw: server })],
  testingLibraryRender: render,
});

const files = import.meta.glob<Parameters<typeof composeStories>[0]>('../**/*.stories.tsx', { eager: true });

describe.each(Object.entries(files))('%s', (_, file) => {
  test.each(Object.entries<any>(composeStories(file)))('%s', async (__, story) => {
    // A story's play function asserts the state that it claims to show.
    expect(story.play).toBeDefined();
    await story.run();
  });
});
