import { hasContent, headingAt } from "../raw/row";
import type { Provider } from "./provider";

/**
 * A list of stations with their areas. It may hold next to no numbers, and then its rows do not show which of them is
 * the header.
 */
export const areaList: Provider = {
  recognise({ head, heading }) {
    const index = head.findIndex(hasContent);
    const names = head[index]?.cells.map((cell) => cell.trim().toLowerCase()) ?? [];
    const isPassedOver = heading.familiar === 0 && heading.names.length <= names.length;
    return isPassedOver && names.includes("station") && names.includes("area")
      ? headingAt(head, index)
      : undefined;
  },
  dialect: ({ names }) => ({ header: names }),
};
