/** Opens a lesson as `window.lesson`, on a page that has the script. The host serves the lesson's own files. */
export async function openLesson(page, host, { options, files }, state = undefined) {
  for (const [name, text] of Object.entries(files)) host.serve(text, {}, `/course/${name}`);
  await page.evaluate(
    (given) => {
      window.lesson = Polypad.createLesson('#host', given);
      return lesson.ready;
    },
    { ...options, baseUrl: '/course/', state },
  );
}

/** Returns the lesson's state, and what it means: the score, the goals and the answers on the screen. */
export async function readLesson(page) {
  const { state, ...progress } = await page.evaluate(async () => {
    const { steps } = await lesson.describe();
    return { state: lesson.serialize(), score: lesson.getScore(), steps };
  });
  const inputs = await page
    .frameLocator('iframe')
    .locator('[data-step] input')
    .evaluateAll((all) => all.map(({ value }) => value));
  return { state, meaning: { ...progress, inputs } };
}
