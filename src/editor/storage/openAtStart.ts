import { firstExample } from "../examples/firstExample";
import { showProject } from "../store/edit";

export async function openAtStart(): Promise<void> {
  showProject(await firstExample());
}
