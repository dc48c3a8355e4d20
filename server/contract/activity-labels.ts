/* The portal shows these labels, and the API's search finds entries by them. */

/** Only the actions whose own name would be unclear. */
export const ACTION_LABELS: Record<string, string> = {
  'account.revoked': 'Tokens and invitations revoked',
  'account.sawTransferKey': 'Transfer key shown',
  'zone.copyTaken': 'Secondary’s copy taken back',
  'zone.copyDiscarded': 'Secondary’s copy discarded',
  'zone.catalogPublished': 'Catalog published after a restore',
  'zone.joinedCatalog': 'Added to the catalog',
  'job.retried': 'Failing job retried',
  'member.disabled': 'Member’s account disabled',
  'member.enabled': 'Member’s account enabled',
  'invitation.lapsed': 'Invitation no longer valid',
  'zone.moved': 'Zone moved to another project',
  'zone.freed': 'Zone name freed',
  'changeRequest.commented': 'Comment on a change request',
  'changeRequest.overridden': 'Review skipped in an emergency',
  'changeRequest.conflicted': 'Change request has a conflict',
  'changeRequest.late': 'Change request missed its time',
  'changeRequest.lowered': 'TTLs lowered for a change request',
  'changeRequest.raised': 'TTLs raised after a change request',
  'changeRequest.notReverted': 'Change request could not be reverted',
};

/** The label of an entry with this action, if its `after` has the field. */
export interface FieldLabel {
  action: string;
  field: string;
  /** Without it, any value fits. */
  value?: boolean;
  /** The entry must have no other field. */
  isAlone?: boolean;
  label: string;
}

const switchLabels = (field: string, name: string): FieldLabel[] =>
  [true, false].map((value) => ({
    action: 'zone.updated',
    field,
    value,
    isAlone: true,
    label: `${name} turned ${value ? 'on' : 'off'}`,
  }));

export const FIELD_LABELS: FieldLabel[] = [
  ...switchLabels('requireReview', 'Review'),
  ...switchLabels('autoPtr', 'Automatic PTR records'),
  { action: 'account.updated', field: 'operator', value: true, label: 'Operator added' },
  { action: 'account.updated', field: 'operator', value: false, label: 'Operator removed' },
  { action: 'organization.updated', field: 'owner', label: 'Owner named' },
];
