/** Each dialog's code is fetched when it is first opened. */
export const DIALOGS = {
  gallery: () => import('../gallery/Gallery.svelte'),
  shelf: () => import('./SavedWork.svelte'),
  share: () => import('./Share.svelte'),
  export: () => import('../export/Export.svelte'),
  keys: () => import('./Keys.svelte'),
};

export type DialogName = keyof typeof DIALOGS;
