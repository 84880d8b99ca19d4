import * as sg from 'simplegui';

const PHOTOS = 60;

/** Stands in for real work, which would take about this long. */
async function resize(photo: number): Promise<void> {
  await sg.sleep(photo % 10 === 0 ? 500 : 200);
}

let done = 0;
while (done < PHOTOS) {
  const goOn = sg.oneLineProgressMeter('Resizing', done, PHOTOS, 'Photos');
  if (!goOn) break;

  await resize(done);
  done += 1;
}

sg.oneLineProgressMeterCancel();
console.log(`Resized ${done} of ${PHOTOS} photos.`);
