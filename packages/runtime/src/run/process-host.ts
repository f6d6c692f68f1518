import type { Output } from '@argwright/core';
import type { AppRuntime } from '../app-runtime.js';
import { isBunOrDeno, StreamGuard, type StreamOwner } from './process-streams.js';
import { RunHost, type Signal, type Stop, type StreamName } from './run-host.js';
import { isClosedPipe, plainMessage, signalCode } from './run-result.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** A signal that comes again within these milliseconds is the same key press: npm forwards what the terminal also sent. */
const REPEAT_TIME = 200;

/** The milliseconds that a command gets to finish after a signal, if it never read `context.signal`. */
const SHORT_GRACE = 500;

/** Writes to a failed stdout that are dropped before one throws: enough for a `finally` block or a `dispose` that logs. */
const TOLERATED_WRITES = { usually: 10, ending: 10_000 };

const DENO_SIGNAL_DELAY = 10;

/** A signal that came during synchronous work is delivered only once the event loop has polled. */
function poll(process: NodeJS.Process): Promise<void> {
  // Deno passes a signal on from another thread, so a turn of the loop may come too early.
  if (process.versions?.deno) return new Promise((resolve) => setTimeout(resolve, DENO_SIGNAL_DELAY));
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

/** Blocks the thread. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** The host of a run that has the process to itself: its signals, its streams, its uncaught errors and its exit. */
export class ProcessHost extends RunHost implements StreamOwner {
  /** Signals are being handled in JavaScript. */
  listening = false;
  /** The signal, once the command has asked for it. */
  private signalInUse: AbortSignal | undefined;
  private received: Signal | undefined;
  /** The signal that ends the process goes to its whole group. */
  private signalsGroup = false;
  private signalsTaken = false;
  private droppedWrites = 0;
  private stoppedAt = 0;
  private readonly grace: number;
  private readonly guard: StreamGuard;

  constructor(
    private readonly runtime: AppRuntime,
    private readonly process: NodeJS.Process,
  ) {
    super();
    this.grace = runtime.gracePeriod;
    this.guard = new StreamGuard(process, this, this.cleanups);
    this.on('uncaughtException', (reason: unknown) => {
      // An author who handles them has the last word.
      if (process.listenerCount('uncaughtException') === 1) this.stop({ kind: 'uncaught', reason });
    });
    this.on('beforeExit', () => void this.onIdle());
  }

  override get stdout(): Output {
    return this.process.stdout;
  }

  override get quickStdout(): Output {
    return this.guard.directStdout() ?? this.stdout;
  }

  override get stderr(): Output {
    return this.process.stderr;
  }

  override get signal(): AbortSignal {
    this.listen();
    this.listenForHangup();
    this.signalInUse = super.signal;
    return this.signalInUse;
  }

  override async afterParse(disposes: boolean): Promise<void> {
    if (this.listening) await poll(this.process);
    // A prompt may have read the signal, which says nothing about the command.
    this.signalInUse = undefined;
    if (!disposes) return this.stopListening();
    this.listen();
    this.listenForHangup();
  }

  override onPending(): void {
    setImmediate(() => this.phase === 'running' && this.listen());
  }

  override async flush(): Promise<void> {
    if (this.listening) await poll(this.process);
    await super.flush();
  }

  override takeSignals(): (endedBy?: Signal) => void {
    this.signalsTaken = true;
    this.stopListening();
    return (endedBy) => {
      this.signalsTaken = false;
      if (endedBy) return this.interrupt(endedBy);
      this.listen();
      this.listenForHangup();
    };
  }

  /** Does what Ctrl-C would have done, for a prompt that has read the key itself because the terminal is in raw mode. */
  async raiseInterrupt(): Promise<void> {
    const { readsOwnTerminal } = await import('./own-terminal.js');
    this.signalsGroup = readsOwnTerminal();
    this.interrupt('SIGINT');
  }

  onOpened(name: StreamName, stream: Output): void {
    this.watch(name, stream);
  }

  onDroppedWrite(error: Error): void {
    this.failOutput(error);
    if (++this.droppedWrites <= TOLERATED_WRITES[this.phase === 'ending' ? 'ending' : 'usually']) return;
    this.droppedWrites = 0;
    // A loop that catches every error never lets the grace period's timer run, so the time is checked here.
    if (Date.now() - this.stoppedAt > Math.max(this.grace, SHORT_GRACE)) {
      if (!isClosedPipe(error)) this.stderr.write(plainMessage(this.runtime.app.name, error));
      this.process.exit(this.runtime.exitCodes[isClosedPipe(error) ? 'ok' : 'failed']);
    }
    // Otherwise `console.log` swallows the error that is thrown below.
    Object.assign(console, { _ignoreErrors: false });
    // `pipe` swallows it too since Node 24, but stops when the stream emits an error.
    this.process.stdout.emit('error', error);
    throw error;
  }

  /** After a clean run: resolves if what the command left running is cut short. */
  untilStopped(): Promise<unknown> {
    // Without a handler, a signal ends the process at once, which suits a command that never read `context.signal`.
    if (!this.signalInUse) this.stopListening();
    return this.wait('over', () => new Promise(() => {}));
  }

  /** After a failed or stopped run: ends the process shortly, whatever the command left running. */
  scheduleExit(): void {
    this.phase = 'over';
    this.abandon = undefined;
    if (this.received) this.exitBySignal(this.received);
    this.stopListening();
    // The author's code after `await run()` still gets its turn.
    setTimeout(() => this.flush().then(() => this.process.exit()), SHORT_GRACE).unref();
  }

  override stop(stop: Stop): void {
    super.stop(stop);
    const { phase } = this;
    const abandonWait = (): unknown => this.phase === phase && phase !== 'ending' && this.abandon?.();
    this.stoppedAt ||= Date.now();
    if (stop.kind === 'uncaught' || (phase === 'over' && !this.signalInUse)) abandonWait();
    else if (stop.kind !== 'stall')
      this.after(Math.min(SHORT_GRACE, this.grace), () => this.signalInUse || abandonWait());
    this.after(this.grace, abandonWait);
  }

  private readonly onSignal = (signal: Signal): void => {
    // Repeats are waited out here, and not on a timer, so that the handlers are gone before any of the command's code
    // runs again. A later signal then ends the process even if that code never yields.
    sleep(REPEAT_TIME);
    this.interrupt(signal);
  };

  private readonly onHangup = (): void => {
    this.process.off('SIGHUP', this.onHangup);
    // A tool with a listener of its own has given SIGHUP another meaning, such as to reload its settings.
    if (this.process.listenerCount('SIGHUP') === 0) {
      // The shell and the kernel each send one, and neither is a user's demand to skip the cleaning up.
      this.on('SIGHUP', () => {});
      this.interrupt('SIGHUP');
    }
  };

  private interrupt(signal: Signal): void {
    this.received = signal;
    this.stopListening();
    for (const name of STOP_SIGNALS) this.exitOnNext(name);
    this.after(this.grace + SHORT_GRACE, () => this.exitBySignal(signal));
    const reason = Object.assign(new Error(`Interrupted by ${signal}`), { name: 'AbortError', signal });
    this.stop({ kind: 'interrupt', reason });
  }

  /** Makes a second signal end the process although the author listens for it. With no listener it does so anyway. */
  private exitOnNext(signal: Signal): void {
    const { process } = this;
    const listeners = process.rawListeners(signal) as (() => void)[];
    if (listeners.length === 0) return;
    // Node drops the repeats that are still queued when the last listener goes. Bun and Deno deliver them.
    process.removeAllListeners(signal);
    for (const listener of listeners) process.on(signal, listener);
    const repeatsEnd = isBunOrDeno(process) ? Date.now() + REPEAT_TIME : 0;
    this.on(signal, () => Date.now() >= repeatsEnd && this.exitBySignal(signal));
  }

  /** The event loop is empty, so what is awaited can never happen. */
  private async onIdle(): Promise<void> {
    const { abandon, isStopped } = this;
    if (!abandon || (this.phase === 'over' && !isStopped)) return;
    const { endStall } = await import('./stall.js');
    // A signal, or another listener of `beforeExit`, may have given the command something to do meanwhile.
    if (this.abandon !== abandon || this.isStopped !== isStopped) return;
    endStall(this, this.listening ? this.signalInUse : undefined);
  }

  /** Ends the process by the signal itself, so that a shell's loop stops too. */
  private exitBySignal(signal: Signal): void {
    const { process } = this;
    const chosen = this.runtime.exitCodes.interrupted;
    process.removeAllListeners(signal);
    if (chosen === undefined && process.platform !== 'win32') {
      // Node emits it for any other ending, and libraries remove their files and locks on it.
      process.emit('exit', signalCode(signal));
      process.removeAllListeners('exit');
      this.guard.restoreModes();
      process.kill(this.signalsGroup ? 0 : process.pid, signal);
      // Deno acts on a signal in another thread, which the exit below must not overtake.
      if (isBunOrDeno(process)) sleep(SHORT_GRACE);
    }
    process.exit(chosen ?? signalCode(signal));
  }

  /** Called only when there is a use for it, since a handler keeps a signal from ending a synchronous loop. */
  private listen(): void {
    if (this.listening || this.signalsTaken || this.received || this.grace <= 0) return;
    this.listening = true;
    for (const signal of STOP_SIGNALS) this.on(signal, this.onSignal);
  }

  /** Not on Bun, where a listener would undo `nohup`, nor on Deno, where the author's listener may not be seen. */
  private listenForHangup(): void {
    const { process } = this;
    if (!this.listening || process.listenerCount('SIGHUP') > 0 || isBunOrDeno(process)) return;
    this.on('SIGHUP', this.onHangup);
  }

  private stopListening(): void {
    if (!this.listening) return;
    this.listening = false;
    for (const signal of STOP_SIGNALS) this.process.off(signal, this.onSignal);
    this.process.off('SIGHUP', this.onHangup);
  }

  private after(delay: number, action: () => unknown): void {
    // Node treats a longer delay, such as `Infinity`, as 1.
    const timer = setTimeout(action, Math.min(delay, 2 ** 31 - 1)).unref();
    this.cleanups.push(() => clearTimeout(timer));
  }

  private on(event: string, listener: (value: never) => void): void {
    this.process.on(event, listener as () => void);
    this.cleanups.push(() => this.process.off(event, listener as () => void));
  }
}
