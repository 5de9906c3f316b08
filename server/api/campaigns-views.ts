import type { Plan, PlanAction } from '../analysis/plan/result.js';

export interface CampaignSummary {
  id: string;
  name: string;
  createdAt: string;
  actions: number;
  done: number;
}

export interface CampaignAction extends PlanAction {
  /** Counted from 1. */
  number: number;
  doneAt: string | null;
  /** The lock-off on file that answers this action. */
  loggedAt: string | null;
}

export interface CampaignView extends Plan, Omit<CampaignSummary, 'actions'> {
  actions: CampaignAction[];
}
