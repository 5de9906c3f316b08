import type { Recipient } from '../register/recipients.js';

export interface ChannelView {
  id: string;
  site: string;
  siteName: string;
  /** A webhook's target and secret are hidden from all but administrators. */
  recipient: Recipient;
  state: 'untried' | 'working' | 'failing';
  problem: string | null;
  failingSince: string | null;
  deliveredAt: string | null;
  /** Messages not yet delivered. */
  waiting: number;
}

export interface ChannelList {
  channels: ChannelView[];
}

export interface SiteChannels extends ChannelList {
  notify: Recipient[];
  escalateAfterH?: number;
}
