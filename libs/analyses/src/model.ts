import type { DesignCode, LoadCases } from '@berm/codes';
import type { GroundModel } from '@berm/ground';
import type { SupportType } from './embedded-wall/schema/supports-schema.ts';

/** What an analysis may read of its project. */
export interface Model extends GroundModel {
  readonly designCode?: DesignCode;
  readonly loadCases: LoadCases;
  readonly supportTypes?: Readonly<Record<string, SupportType>>;
  readonly attachments?: Readonly<Record<string, { readonly hash?: string; readonly data?: string }>>;
  /** For an analysis that is of another, or takes something from one. */
  readonly analyses?: Readonly<Record<string, { readonly kind: string }>>;
}
