// Opens and closes a socket, across the differences between WebSocket implementations.

/** A WebSocket class: the platform's, or that of the `ws` package. */
export type WebSocketConstructor = new (url: string, ...rest: never[]) => object;

export interface Socket {
  readonly readyState: number;
  onopen: (() => void) | null;
  onmessage: ((event: { readonly data: unknown }) => void) | null;
  onerror: ((event: { readonly error?: unknown }) => void) | null;
  onclose: ((event: { readonly code: number; readonly reason: string }) => void) | null;
  send(text: string): void;
  close(code: number): void;
  /** Only in `ws`: drops the connection with no closing handshake. */
  terminate?(): void;
}

export const socketIsOpen = 1;
const socketIsClosed = 3;
const closingHandshakeTimeout = 1000;

export function openSocket(
  implementation: WebSocketConstructor | undefined,
  url: string,
  protocol: string,
  headers: Record<string, string> | undefined,
): Socket {
  const Implementation = (implementation ?? (globalThis as { WebSocket?: unknown }).WebSocket) as
    | (new (...parameters: unknown[]) => Socket)
    | undefined;
  if (!Implementation) {
    throw new TypeError(
      "This platform has no WebSocket. Pass webSocketImpl, such as that of the ws package.",
    );
  }
  if (!headers) return new Implementation(url, protocol);
  // `ws` takes its options third, and the WebSocket of Node takes them second.
  if ("terminate" in Implementation.prototype) {
    return new Implementation(url, protocol, { headers });
  }
  try {
    return new Implementation(url, { protocols: [protocol], headers });
  } catch (cause) {
    throw new TypeError(
      "Could not open a WebSocket with headers. A browser cannot send them: use connectionParams.",
      { cause },
    );
  }
}

/** Resolves soon even if the server never answers, for which `ws` would wait 30 seconds. */
export function closeSocket(socket: Socket, code: number): Promise<void> {
  socket.onopen = socket.onmessage = socket.onclose = null;
  // `ws` throws an error that nobody listens for.
  socket.onerror = () => {};
  if (socket.readyState === socketIsClosed) return Promise.resolve();
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      socket.terminate?.();
      resolve();
    }, closingHandshakeTimeout);
    socket.onclose = () => {
      clearTimeout(timer);
      resolve();
    };
    socket.close(code);
  });
}
