// Not every browser has this, so the core may use it only after asking.
interface ErrorConstructor {
  captureStackTrace?(error: object, above?: (...args: never[]) => unknown): void;
}
