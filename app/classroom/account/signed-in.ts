// What every page needs for someone who is signed in, as one download.
export { Toasts } from '../controls/toast';
export { SyncNotices } from '../drafts/sync-notices';
export { AccountMenu } from './account-menu';
