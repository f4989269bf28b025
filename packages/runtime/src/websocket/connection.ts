// One socket, from opening it to losing it: the handshake, keep-alives and the reading of messages.
//
// This stands in for the client of graphql-ws, which reads and writes JSON out of reach of exact
// integers, cannot be stopped while it connects, and does not speak the legacy protocol.
import { CloseCode, MessageType, type Message } from "graphql-ws/client";
import { onAbort } from "../abort.js";
import { NetworkError } from "../errors.js";
import { mergeHeaders } from "../http/headers.js";
import { defaultConnectTimeout, defaultKeepAliveTimeout } from "../subscriptions/options.js";
import { timeoutError } from "../subscriptions/reconnect.js";
import { startLimit } from "../timer.js";
import { closeError, protocolError, refusalError } from "./failures.js";
import type { WebSocketClientOptions } from "./options.js";
import type { Protocol, ServerMessage } from "./protocols.js";
import { closeSocket, openSocket, socketIsOpen, type Socket } from "./socket.js";
import { startWatchdog, type Watchdog } from "../subscriptions/watchdog.js";

export type OperationMessage = Message<MessageType.Next | MessageType.Error | MessageType.Complete>;

export interface ConnectionListener {
  /** The server has accepted the connection. `send` does nothing once that is lost. */
  readonly ready: (send: (text: string) => void) => void;
  readonly message: (message: OperationMessage, text: string) => void;
  /** The socket is being closed. */
  readonly closing: (closed: Promise<void>) => void;
}

/** Rejects when the connection fails, and resolves when `signal` ends it. */
export function runConnection(
  options: WebSocketClientOptions,
  protocol: Protocol,
  listener: ConnectionListener,
  signal: AbortSignal,
): Promise<void> {
  const { connectTimeout = defaultConnectTimeout, keepAliveTimeout = defaultKeepAliveTimeout } =
    options;

  return new Promise((resolve, reject) => {
    let socket: Socket | undefined;
    let watchdog: Watchdog | undefined;
    let accepted = false;
    let ended = false;
    let stopListening: (() => void) | undefined;
    const connectTimer = startLimit(connectTimeout, () =>
      timeOut(`The server did not accept the connection within ${connectTimeout} ms`),
    );

    function send(text: string): void {
      if (socket?.readyState === socketIsOpen) socket.send(text);
    }

    function end(closeCode: number): void {
      if (ended) return;
      ended = true;
      clearTimeout(connectTimer);
      watchdog?.stop();
      stopListening?.();
      if (socket) listener.closing(closeSocket(socket, closeCode));
    }

    function fail(error: unknown, closeCode: number = 1000): void {
      reject(error);
      end(closeCode);
    }

    function timeOut(message: string): void {
      fail(timeoutError(message));
    }

    function watch(): void {
      watchdog ??= startWatchdog(
        keepAliveTimeout,
        () => timeOut(`The server was silent for ${keepAliveTimeout} ms`),
        () => protocol.canPing && send(JSON.stringify({ type: MessageType.Ping })),
      );
    }

    function handle(message: ServerMessage, text: string): void {
      switch (message.type) {
        case MessageType.ConnectionAck:
          if (accepted) return;
          accepted = true;
          clearTimeout(connectTimer);
          if (protocol.canPing) watch();
          return listener.ready(send);
        case MessageType.Ping:
          return send(JSON.stringify({ type: MessageType.Pong, payload: message.payload }));
        case MessageType.Pong:
          return;
        case "ka":
          // A legacy server cannot be pinged, so its silence only counts if it sends keep-alives.
          return watch();
        case "connection_error":
          return fail(refusalError(message.payload));
        case MessageType.Next:
        case MessageType.Error:
        case MessageType.Complete:
          if (accepted) return listener.message(message, text);
      }
      throw new Error(`Unexpected "${message.type}" message`);
    }

    function receive(data: unknown): void {
      watchdog?.heard();
      try {
        if (typeof data !== "string") throw new TypeError("Unexpected binary message");
        const message = protocol.read(JSON.parse(data));
        if (message) handle(message, data);
      } catch (cause) {
        fail(protocolError(protocol.name, cause), CloseCode.BadResponse);
      }
    }

    async function open(): Promise<void> {
      // All before the socket opens, since the server then allows only a moment for the first message.
      const [url, payload, headers] = await Promise.all([
        valueOf(options.url),
        valueOf(options.connectionParams),
        options.headers && mergeHeaders(options.headers),
      ]);
      if (ended) return;
      const init = JSON.stringify({ type: MessageType.ConnectionInit, payload });
      socket = openSocket(options.webSocketImpl, String(url), protocol.name, headers);
      socket.onopen = () => send(init);
      socket.onmessage = ({ data }) => receive(data);
      // Not every implementation follows an error with a close.
      socket.onerror = (event) =>
        fail(new NetworkError(event.error ?? event, "The WebSocket failed"));
      socket.onclose = ({ code, reason }) => fail(closeError(code, reason, accepted));
    }

    stopListening = onAbort(signal, () => {
      if (accepted && protocol.farewellType) send(JSON.stringify({ type: protocol.farewellType }));
      resolve();
      end(1000);
    });
    if (!ended) open().catch(fail);
  });
}

async function valueOf<T>(source: T | (() => T | PromiseLike<T>)): Promise<T> {
  return typeof source === "function" ? (source as () => T | PromiseLike<T>)() : source;
}
