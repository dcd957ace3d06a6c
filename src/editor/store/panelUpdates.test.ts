import { expect, test, vi } from "vitest";
import { createStore } from "zustand";
import { panelUpdates } from "./panelUpdates";

test("a run waits for the road, but what the user types next reaches the panels at once", () => {
  vi.useFakeTimers();
  const store = createStore(() => ({ run: 0, typed: 0 }));
  const { subscribe, letRoadGoFirst } = panelUpdates(store, () => false);
  const heard = [];
  subscribe((state) => heard.push(state));

  letRoadGoFirst(() => store.setState({ run: 1 }));
  expect(heard).toEqual([]);
  store.setState({ typed: 1 });
  expect(heard).toEqual([{ run: 1, typed: 1 }]);

  letRoadGoFirst(() => store.setState({ run: 2 }));
  vi.runAllTimers();
  expect(heard.at(-1)).toEqual({ run: 2, typed: 1 });
  vi.useRealTimers();
});
