import { expect } from "@open-wc/testing";
import { resetMouse, sendKeys, sendMouse } from "@web/test-runner-commands";
import { customer, inspect } from "./support.js";

const boxOf = (page) => page.part(".panel").getBoundingClientRect();

async function drag(page, handle, right, down) {
  const { x, y, width, height } = page.part(handle).getBoundingClientRect();
  const start = [x + width / 2, y + height / 2].map(Math.round);
  await sendMouse({ type: "move", position: start });
  await sendMouse({ type: "down" });
  await sendMouse({ type: "move", position: [start[0] + right, start[1] + down] });
  await sendMouse({ type: "up" });
  await page.settled();
}

describe("the docked panel", () => {
  afterEach(() => {
    sessionStorage.clear();
    return resetMouse();
  });

  it("follows its corner, and keeps that size on the next page", async () => {
    const page = await inspect(customer);
    const before = boxOf(page);
    await drag(page, ".corner", 100, 200);
    const after = boxOf(page);
    expect([after.width, after.height, after.right]).to.eql([before.width - 100, before.height - 200, before.right]);
    expect(boxOf(await inspect(customer)).width).to.equal(after.width);
  });

  it("stays large enough to use, and goes back on a double click", async () => {
    const page = await inspect(customer, { attributes: 'open dock="left"' });
    await drag(page, ".handle.width", -400, 0);
    expect(boxOf(page).width).to.equal(340);
    page.part(".corner").dispatchEvent(new MouseEvent("dblclick"));
    await page.settled();
    expect(boxOf(page).width).to.equal(480);
  });

  it("follows the arrow keys", async () => {
    const page = await inspect(customer);
    const { height } = boxOf(page);
    page.part(".handle.height").focus();
    await sendKeys({ press: "ArrowDown" });
    await page.settled();
    expect(boxOf(page).height).to.equal(height - 32);
    expect(page.part(".handle.height").getAttribute("aria-valuenow")).to.equal(String(height - 32));
  });
});
