// URIs as text, in the form that `vscode.Uri.toString` gives.

/** Whether `uri` is this file or folder, or lies in the folder. */
export function isWithin(uri: string, place: string): boolean {
  return uri === place || uri.startsWith(`${place}/`);
}

/** Where `uri` is after a file or folder has moved. */
export function movedUri(uri: string, from: string, to: string): string {
  return isWithin(uri, from) ? to + uri.slice(from.length) : uri;
}

export function nameOf(uri: string): string {
  const { pathname } = new URL(uri);
  return decodeURIComponent(pathname.slice(pathname.lastIndexOf('/') + 1));
}
