import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import type { Workbench } from './workbench';

/** Tests that share one editor. After one failure it is not as the later steps expect, and each would only wait in vain. */
export function stepsOf(workbench: () => Workbench | undefined): (name: string, body: () => Promise<void> | void) => void {
  let failed = false;
  return (name, body) => {
    void test(name, async () => {
      assert.ok(!failed, 'An earlier step failed.');
      try {
        await body();
      } catch (error) {
        failed = true;
        await workbench()?.page.screenshot({ path: join(__dirname, 'failure.png') });
        throw error;
      }
    });
  };
}
