import { type RefCallback, useCallback, useState } from "react";

/** The size of the element that gets the ref; zero until it is laid out. */
export function useSize(): [size: { width: number; height: number }, ref: RefCallback<HTMLElement>] {
  const [size, setSize] = useState({ width: 0, height: 0 });
  const ref = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() =>
      setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [size, ref];
}
