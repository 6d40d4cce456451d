import { replay } from 'statecal/replay';
import { expect, test } from 'vitest';

test('the recorded run reaches the same states', () => {
  const steps = replay(recording());
  expect(steps).toHaveLength(33);
  // menu.close
  expect(steps[0].value).toMatchObject({"drag":"idle","notice":"hidden","code":"ready","verdict":"allowed","dateField":"closed","resources":"unfolded","view":"month","menu":"closed","list":"closed","allDay":"collapsed","locale":"ready","source":"idle","selection":"empty","edit":"idle"});
  expect(steps[0].context).toMatchObject({"view":"month","activeDate":{"year":2025,"month":6,"day":10},"value":"","hiddenCalendars":[]});
  // edit.move
  expect(steps[2].value).toMatchObject({"edit":"moving"});
  // drag.start
  expect(steps[3].value).toMatchObject({"drag":"dragging"});
  // drag.end
  expect(steps[5].value).toMatchObject({"drag":"idle"});
  // edit.commit
  expect(steps[6].value).toMatchObject({"edit":"saving"});
  // notice.show
  expect(steps[10].value).toMatchObject({"notice":{"shown":"waiting"}});
  // xstate.done.actor.saveChange.2
  expect(steps[15].value).toMatchObject({"edit":"idle"});
  // menu.open
  expect(steps[16].value).toMatchObject({"menu":"open"});
  // edit.revise
  expect(steps[17].value).toMatchObject({"edit":"revising"});
  // edit.commit
  expect(steps[19].value).toMatchObject({"edit":"saving"});
  // data.update
  expect(steps[21].value).toMatchObject({"notice":"hidden"});
  // notice.show
  expect(steps[23].value).toMatchObject({"notice":{"shown":"waiting"}});
  // menu.close
  expect(steps[24].value).toMatchObject({"menu":"closed"});
  // data.update
  expect(steps[26].value).toMatchObject({"notice":"hidden"});
  // xstate.error.actor.saveChange.3
  expect(steps[27].value).toMatchObject({"edit":"idle"});
  // edit.delete
  expect(steps[28].value).toMatchObject({"edit":"choosing"});
  // edit.cancel
  expect(steps[29].value).toMatchObject({"edit":"idle"});
  // nav.next
  expect(steps[31].context).toMatchObject({"activeDate":{"year":2025,"month":7,"day":10}});
  expect(steps.at(-1).value).toMatchObject({"drag":"idle","notice":"hidden","code":"ready","verdict":"allowed","dateField":"closed","resources":"unfolded","view":"month","menu":"closed","list":"closed","allDay":"collapsed","locale":"ready","source":"idle","selection":"empty","edit":"idle"});
});

function recording() {
  return {"format":"statecal-recording","version":2,"text":false,"input":{"value":{"view":"month","menu":"closed","list":"closed","allDay":"collapsed","locale":"ready","source":"idle","selection":"empty","edit":"idle","drag":"idle","notice":"hidden","code":"ready"},"context":{"data":{"revision":6},"view":"month","activeDate":{"year":2025,"month":6,"day":10},"today":{"year":2025,"month":6,"day":10},"firstDay":1,"weekDays":7,"yearDrillTarget":"month","months":1,"monthOffset":0,"spans":[],"spanOffset":0,"min":null,"max":null,"selectionMode":"none","minNights":0,"maxNights":null,"editable":true,"locale":"en-US","shownLocale":"en-US","localeError":null,"menu":null,"menuEntry":null,"menuAnchor":null,"listDate":null,"sourceRange":null,"sourceError":null,"loads":[],"loadErrors":[],"hiddenCalendars":[],"shownCalendars":[],"query":"","value":"","rangeStart":null,"draft":null,"draftEntry":null,"saves":[],"editError":null,"noticeStep":null,"dragAxis":null,"failedCode":[]},"data":{"timeZone":"Europe/Berlin","expands":true,"serial":0,"clearedAt":0,"clock":0,"calendars":[{"id":"#entries","kind":"list","editable":true,"askedAt":0,"changedAt":0}],"lists":{"of #entries":[{"id":"a","heading":"…","start":"2025-06-11T09:00","end":"2025-06-11T10:30","color":"teal"},{"id":"b","heading":"…","start":"2025-06-12T12:00","end":"2025-06-12T13:00"},{"id":"s","heading":"…","start":"2025-06-02T08:00","end":"2025-06-02T08:30","rrule":"FREQ=WEEKLY;COUNT=4"}]},"tracks":[],"changes":[],"steps":[],"failures":[]},"screen":{"disabled":false,"now":29159400,"metrics":{"width":1100,"height":738,"laneHeight":24,"hourHeight":48,"weekdayHeight":32,"gutterWidth":60,"narrow":false,"weekDays":7},"isMeasured":true,"rowLimit":200,"captured":{"holdsChanges":false},"options":{"dir":"auto","weekNumbers":false,"yearDensityMode":"dot","lunar":false,"checkoutOnSoldOut":false,"required":false,"firstDayOfWeek":1,"dayData":{"2025-05-26":{},"2025-05-27":{},"2025-05-28":{},"2025-05-29":{},"2025-05-30":{},"2025-05-31":{},"2025-06-01":{},"2025-06-02":{},"2025-06-03":{},"2025-06-04":{},"2025-06-05":{},"2025-06-06":{},"2025-06-07":{},"2025-06-08":{},"2025-06-09":{},"2025-06-10":{},"2025-06-11":{},"2025-06-12":{},"2025-06-13":{},"2025-06-14":{},"2025-06-15":{},"2025-06-16":{},"2025-06-17":{},"2025-06-18":{},"2025-06-19":{},"2025-06-20":{"remaining":0},"2025-06-21":{},"2025-06-22":{},"2025-06-23":{},"2025-06-24":{},"2025-06-25":{},"2025-06-26":{},"2025-06-27":{},"2025-06-28":{},"2025-06-29":{},"2025-06-30":{},"2025-07-01":{},"2025-07-02":{},"2025-07-03":{},"2025-07-04":{},"2025-07-05":{},"2025-07-06":{}},"views":["day","week","month","year","agenda"]}},"closed":["2025-06-20"]},"steps":[
    {"at":112,"event":{"type":"menu.close"},"isIgnored":true},
    {"at":112,"event":{"type":"list.close"},"isIgnored":true},
    {"at":116,"event":{"type":"edit.move","entryId":"a","date":{"year":2025,"month":6,"day":11},"pointer":{"calendarId":"#entries","row":0,"start":29160540}}},
    {"at":119,"event":{"type":"drag.start","axis":"move"}},
    {"at":177,"event":{"type":"edit.preview","start":"2025-06-18T09:00","end":"2025-06-18T10:30"}},
    {"at":272,"event":{"type":"drag.end"}},
    {"at":281,"event":{"type":"edit.commit"}},
    {"at":287,"event":{"type":"data.update","cause":"change"},"data":{"fields":{"serial":{"set":2},"tracks":{"runs":[{"add":{"key":1,"calendarId":"#entries","row":0,"place":0,"savedAt":0,"isNew":false,"sharesId":false,"saved":"row","current":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"},"unsaved":null}}]},"changes":{"runs":[{"add":{"key":1,"number":2,"group":2,"status":"pending","previous":{"id":"a","heading":"…","start":"2025-06-11T09:00","end":"2025-06-11T10:30","color":"teal"},"entry":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"}}}]}}}},
    {"at":295,"event":{"type":"data.update","cause":"history"},"data":{"fields":{"steps":{"runs":[{"add":{"key":1,"number":2,"group":2,"isUndone":false,"previous":{"id":"a","heading":"…","start":"2025-06-11T09:00","end":"2025-06-11T10:30","color":"teal"},"entry":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"}}}]}}}},
    {"at":299,"event":{"type":"save.start","change":2}},
    {"at":305,"event":{"type":"notice.show","step":2}},
    {"at":344,"event":{"type":"xstate.done.actor.saveEdit","actorId":"saveEdit"}},
    {"at":381,"event":{"type":"data.update","cause":"track"},"data":{"fields":{}}},
    {"at":385,"event":{"type":"data.update","cause":"edited"},"data":{"fields":{"lists":{"fields":{"of #entries":{"runs":[{"add":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"}},[1,2]]}}},"tracks":{"runs":[{"add":{"key":1,"calendarId":"#entries","row":0,"place":0,"savedAt":0,"isNew":false,"sharesId":false,"saved":"row","current":"row","unsaved":null}}]}}}},
    {"at":388,"event":{"type":"data.update","cause":"saved"},"data":{"fields":{"clock":{"set":1},"calendars":{"runs":[{"add":{"id":"#entries","kind":"list","editable":true,"askedAt":0,"changedAt":1}}]},"tracks":{"runs":[{"add":{"key":1,"calendarId":"#entries","row":0,"place":0,"savedAt":1,"isNew":false,"sharesId":false,"saved":"row","current":"row","unsaved":null}}]},"changes":{"runs":[]}}}},
    {"at":406,"event":{"type":"xstate.done.actor.saveChange.2","actorId":"saveChange.2"}},
    {"at":441,"event":{"type":"menu.open","entryId":"a","date":{"year":2025,"month":6,"day":18},"pointer":{"calendarId":"#entries","row":0,"start":29170620}}},
    {"at":523,"event":{"type":"edit.revise","entryId":"a","date":{"year":2025,"month":6,"day":18},"pointer":{"calendarId":"#entries","row":0,"start":29170620}},"screen":{"fields":{"captured":{"fields":{"form":{"set":{"values":{"heading":"…","location":"","content":"","color":"teal","calendarId":"#entries","allDay":false,"startDate":"2025-06-18","endDate":"2025-06-18","startTime":"09:00","endTime":"10:30"},"endsTooEarly":false}}}}}}},
    {"at":684,"event":{"type":"screen"},"screen":{"fields":{"captured":{"fields":{"holdsChanges":{"set":true}}}}}},
    {"at":766,"event":{"type":"edit.commit","heading":"…"}},
    {"at":769,"event":{"type":"data.update","cause":"change"},"data":{"fields":{"serial":{"set":3},"tracks":{"runs":[{"add":{"key":1,"calendarId":"#entries","row":0,"place":0,"savedAt":1,"isNew":false,"sharesId":false,"saved":"row","current":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"},"unsaved":null}}]},"changes":{"runs":[{"add":{"key":1,"number":3,"group":3,"status":"pending","previous":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"},"entry":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"}}}]}}}},
    {"at":771,"event":{"type":"data.update","cause":"history"},"data":{"fields":{"steps":{"runs":[[0,1],{"add":{"key":1,"number":3,"group":3,"isUndone":false,"previous":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"},"entry":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"}}}]}}}},
    {"at":772,"event":{"type":"save.start","change":3}},
    {"at":772,"event":{"type":"notice.show","step":3}},
    {"at":773,"event":{"type":"menu.close"},"screen":{"fields":{"captured":{"fields":{"holdsChanges":{"set":false},"form":null}}}}},
    {"at":787,"event":{"type":"xstate.done.actor.saveEdit","actorId":"saveEdit"}},
    {"at":814,"event":{"type":"data.update","cause":"failed"},"data":{"fields":{"tracks":{"runs":[{"add":{"key":1,"calendarId":"#entries","row":0,"place":0,"savedAt":1,"isNew":false,"sharesId":false,"saved":"row","current":"row","unsaved":null}}]},"changes":{"runs":[]},"steps":{"runs":[[0,1]]},"failures":{"runs":[{"add":{"groups":[3],"message":"…","edits":[{"key":1,"previous":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"},"entry":{"id":"a","heading":"…","start":"2025-06-18T09:00","end":"2025-06-18T10:30","color":"teal"}}]}}]}}}},
    {"at":824,"event":{"type":"xstate.error.actor.saveChange.3","error":"…","actorId":"saveChange.3"}},
    {"at":858,"event":{"type":"edit.delete","entryId":"s","date":"2025-06-16"}},
    {"at":858,"event":{"type":"edit.cancel"}},
    {"at":859,"event":{"type":"menu.close"},"isIgnored":true},
    {"at":875,"event":{"type":"nav.next"}},
    {"at":875,"event":{"type":"data.update","cause":"dayData"},"data":{"fields":{"serial":{"set":4},"tracks":{"runs":[[0,1],{"add":{"key":4,"calendarId":"#entries","row":2,"place":2,"savedAt":0,"isNew":false,"sharesId":false,"saved":"row","current":"row","unsaved":null}}]}}},"screen":{"fields":{"options":{"fields":{"dayData":{"fields":{"2025-05-26":null,"2025-05-27":null,"2025-05-28":null,"2025-05-29":null,"2025-05-30":null,"2025-05-31":null,"2025-06-01":null,"2025-06-02":null,"2025-06-03":null,"2025-06-04":null,"2025-06-05":null,"2025-06-06":null,"2025-06-07":null,"2025-06-08":null,"2025-06-09":null,"2025-06-10":null,"2025-06-11":null,"2025-06-12":null,"2025-06-13":null,"2025-06-14":null,"2025-06-15":null,"2025-06-16":null,"2025-06-17":null,"2025-06-18":null,"2025-06-19":null,"2025-06-20":null,"2025-06-21":null,"2025-06-22":null,"2025-06-23":null,"2025-06-24":null,"2025-06-25":null,"2025-06-26":null,"2025-06-27":null,"2025-06-28":null,"2025-06-29":null,"2025-07-07":{"set":{}},"2025-07-08":{"set":{}},"2025-07-09":{"set":{}},"2025-07-10":{"set":{}},"2025-07-11":{"set":{}},"2025-07-12":{"set":{}},"2025-07-13":{"set":{}},"2025-07-14":{"set":{}},"2025-07-15":{"set":{}},"2025-07-16":{"set":{}},"2025-07-17":{"set":{}},"2025-07-18":{"set":{}},"2025-07-19":{"set":{}},"2025-07-20":{"set":{}},"2025-07-21":{"set":{}},"2025-07-22":{"set":{}},"2025-07-23":{"set":{}},"2025-07-24":{"set":{}},"2025-07-25":{"set":{}},"2025-07-26":{"set":{}},"2025-07-27":{"set":{}},"2025-07-28":{"set":{}},"2025-07-29":{"set":{}},"2025-07-30":{"set":{}},"2025-07-31":{"set":{}},"2025-08-01":{"set":{}},"2025-08-02":{"set":{}},"2025-08-03":{"set":{}}}}}}}}},
  ]};
}
