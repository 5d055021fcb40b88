// What every panel and its page say to each other about their spec.

/** Where the spec is now, and why the panel cannot follow it, if so. */
export interface SpecMessage {
  type: 'spec';
  uri: string;
  problem?: string;
}

export interface LocateSpecMessage {
  type: 'locate-spec';
}
