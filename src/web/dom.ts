export const stemOf = ({ name }: File): string => name.replace(/(?<=.)\.[^.]*$/, '');

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Calls `onFiles` with what the user picks in a file input. The same file may be picked again, after a new export. */
export function onPick(input: HTMLInputElement, onFiles: (files: File[]) => void): void {
  input.addEventListener('change', () => {
    const files = [...input.files!];
    input.value = '';
    if (files.length > 0) onFiles(files);
  });
}

const offered = new WeakMap<HTMLAnchorElement, unknown>();

/** Makes a link save `content` once that is there, or hides the link if there is none. */
export function offer(
  link: HTMLAnchorElement,
  content: Blob | Promise<Blob> | undefined,
  name: string,
): void {
  URL.revokeObjectURL(link.href);
  link.removeAttribute('href');
  link.hidden = !content;
  link.download = name;
  link.title = '';
  offered.set(link, content);
  if (content instanceof Blob) link.href = URL.createObjectURL(content);
  else
    content?.then(
      (blob) => offered.get(link) === content && offer(link, blob, name),
      (error: Error) => offered.get(link) === content && (link.title = error.message),
    );
}
