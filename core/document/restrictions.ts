/** Whether an option limits what a learner may do. A learner's own settings, such as `noLabels`, do not. */
export const isRestriction = (name: string): boolean =>
  /^(no(?!Labels)[A-Z]|(tool|side|action)bar$|settings$|pens$)/.test(name);
