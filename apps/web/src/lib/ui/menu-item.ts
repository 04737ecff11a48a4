import type { Component } from 'svelte';

export type Icon = Component<{ size?: number }>;

export interface MenuAction {
  readonly label: string;
  readonly icon?: Icon;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  /** Given, the item is one of a set of choices. */
  readonly checked?: boolean;
  run(): void;
}

export type MenuItem = MenuAction | { readonly heading: string } | 'separator';
