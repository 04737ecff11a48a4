import type { DesignCode, LoadCases } from '@berm/codes';
import type { GroundModel } from '@berm/ground';

/** What an analysis may read of its project. */
export interface Model extends GroundModel {
  readonly designCode?: DesignCode;
  readonly loadCases: LoadCases;
  /** Only studies read other analyses. */
  readonly analyses?: Readonly<Record<string, { readonly kind: string }>>;
}
