// The bundler and the test loader import these files as text.
declare module '*.c' {
  const text: string;
  export default text;
}

declare module '*.h' {
  const text: string;
  export default text;
}

declare module '*.txt' {
  const text: string;
  export default text;
}
