// A Blitter is Phaser's object for many moving pictures. Its SpriteGPULayer is for those that the game does not move.
import * as Phaser from 'phaser';
import { HEIGHT, sprites_create, sprites_move, WIDTH } from './motion.js';

const sprites = sprites_create();
let bobs;

new Phaser.Game({
  type: globalThis.renderer === 'WebGL' ? Phaser.WEBGL : Phaser.CANVAS,
  width: WIDTH,
  height: HEIGHT,
  pixelArt: true,
  banner: false,
  audio: { noAudio: true },
  // With one texture, a shader that chooses among sixteen is wasted work.
  render: { maxTextures: 1 },
  scene: {
    preload() {
      this.load.image('sprite', globalThis.sprite_url);
    },
    create() {
      const blitter = this.add.blitter(0, 0, 'sprite');
      bobs = sprites.map(({ x, y }) => blitter.create(x, y));
    },
    update() {
      sprites_move(sprites);
      for (let i = 0; i < sprites.length; i++) {
        bobs[i].x = sprites[i].x;
        bobs[i].y = sprites[i].y;
      }
    },
  },
});
