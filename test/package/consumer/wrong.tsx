// Joins the React example for its type check.
/* oxlint-disable typescript/ban-ts-comment */
export const tags = [
  <lms-calendar-inspector key="inspector" for="calendar" />,
  // @ts-expect-error
  <lms-calendar key="property" view="decade" />,
  // @ts-expect-error
  <lms-calendar key="event" onswitchview={({ detail }) => detail.direction} />,
];
