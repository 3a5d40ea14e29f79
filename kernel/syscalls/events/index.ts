import { EPOLL_CALLS } from './epoll';
import { EVENTFD_CALLS } from './eventfd';
import { SIGNALFD_CALLS } from './signalfd';
import { TIMERFD_CALLS } from './timerfd';

export const EVENT_CALLS = [...EPOLL_CALLS, ...EVENTFD_CALLS, ...SIGNALFD_CALLS, ...TIMERFD_CALLS];
