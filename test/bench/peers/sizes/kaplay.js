import kaplay from 'kaplay';

const k = kaplay({ width: 320, height: 200, background: [0, 0, 0], global: false });
k.add([k.rect(160, 100), k.pos(80, 50), k.color(255, 0, 0)]);
