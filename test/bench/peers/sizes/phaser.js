import { Game } from 'phaser';

new Game({
  width: 320,
  height: 200,
  scene: {
    create() {
      this.add.rectangle(160, 100, 160, 100, 0xff0000);
    },
  },
});
