/** What the manual's webview and the extension say to each other. */

export interface ShowPage {
  /** Tells one visit from another, since a scroll may be reported after the page has changed. */
  readonly visit: number;
  readonly html: string;
  /** Where the reader left the page. Without it, the page opens at the name that was asked for, or at its top. */
  readonly scroll?: number;
  readonly canGoBack: boolean;
  readonly canGoForward: boolean;
}

export type FromManual =
  | { readonly type: 'ready' | 'back' | 'forward' | 'search' }
  | { readonly type: 'scrolled'; readonly visit: number; readonly scroll: number };
