import { BehaviorSubject, filter, type Observable, Subject } from 'rxjs';
import { type Order, type Report, SOCKET_PATH } from '../protocol.ts';

/** The page's connection to the playground. */
export class Link {
  readonly isClosed$ = new BehaviorSubject(false);
  private readonly reports = new Subject<Report>();
  private socket?: WebSocket;

  /** Subscribe first: the atlas and the log so far are sent once, on opening. */
  open(): void {
    this.socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}`);
    this.socket.onmessage = ({ data }) => this.reports.next(JSON.parse(data));
    this.socket.onclose = () => this.isClosed$.next(true);
  }

  on<Kind extends Report['kind']>(kind: Kind): Observable<Extract<Report, { kind: Kind }>> {
    return this.reports.pipe(filter((report): report is Extract<Report, { kind: Kind }> => report.kind === kind));
  }

  send(order: Order): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(order));
  }
}
