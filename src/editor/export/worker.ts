import { expose } from "comlink";
import { prepareExport } from "./prepareExport";

expose(prepareExport);
