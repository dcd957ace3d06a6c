import { nest } from "../../../xml/tag";
import type { TrailerAction } from "../../model/action";
import type { ActionKind } from "./actionKind";

export const trailer: ActionKind<TrailerAction> = {
  label: "Trailer on or off",
  group: "Presence",
  element: "TrailerAction",
  summarizes: "trailer",
  within: "PrivateAction",
  since: "1.3",
  read: (action) => ({
    node: action.node,
    kind: "trailer",
    trailer: action.child("ConnectTrailerAction")?.text("trailerRef"),
  }),
  summarize: (action) => (action.trailer === undefined ? "uncouple the trailer" : `couple ${action.trailer}`),
  fields: () => [{ control: "generic", label: "Settings" }],
  create: () => nest("TrailerAction/DisconnectTrailerAction"),
};
