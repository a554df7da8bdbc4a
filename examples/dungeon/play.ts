import { BUTTON_A, BUTTON_B, button_pressed, CORE, scene_entity_exists, scene_entity_list } from 'jamcart';
import { music_play } from './audio.ts';
import { bolt_step } from './bolts.ts';
import { camera_glide } from './camera.ts';
import { dialogue_open, dialogue_page, dialogue_step } from './dialogue.ts';
import { impact_holds } from './effects.ts';
import { hero, hero_add, hero_step } from './hero.ts';
import { hud_announce } from './hud.ts';
import { king_step } from './king.ts';
import { lantern_request, lantern_set, lantern_step } from './lantern.ts';
import { monster_init, monster_step } from './monsters.ts';
import { pickups_step } from './pickups.ts';
import { props_restore, props_step, talker_near, talker_talk } from './props.ts';
import { progress } from './save.ts';
import { sword_request, sword_step } from './sword.ts';
import { in_room, room, room_follow, scene, world_build, x_of, y_of } from './world.ts';

/** Builds the crypt as `progress` has it, with every monster back in its place. */
export function play_start(): void {
  world_build();
  props_restore();
  for (const monster of scene_entity_list(scene, 'monster')) monster_init(monster);
  hero_add();
  lantern_set(1);
  room_follow(hero);
  room_enter();
  camera_glide(x_of(hero), y_of(hero), room.rect, 1);
}

/** One step in the crypt. Returns whether the hero has won. */
export function play_step(): boolean {
  progress.seconds += CORE.time_delta;
  const king = in_room('king')[0];
  music_play(!king ? 'crypt' : king.action === 'dead' ? null : 'king');
  if (dialogue_page()) {
    dialogue_step();
    return false;
  }
  // Before the hold, so that a press during one is not lost.
  if (button_pressed(BUTTON_A)) {
    const talker = talker_near();
    if (talker) talker_talk(talker);
    else sword_request();
  }
  if (button_pressed(BUTTON_B)) lantern_request();
  if (impact_holds()) return false;

  hero_step();
  if (room_follow(hero)) room_enter();
  sword_step();
  lantern_step();
  props_step();
  for (const monster of in_room('monster')) {
    if (monster === king) king_step(monster);
    else if (scene_entity_exists(scene, monster)) monster_step(monster);
  }
  for (const bolt of scene_entity_list(scene, 'bolt')) bolt_step(bolt);
  return hero.health > 0 && pickups_step();
}

function room_enter(): void {
  hud_announce(room.name);
  if (!room.properties.text || progress.done.includes(room.id)) return;
  progress.done.push(room.id);
  dialogue_open(room.properties.speaker, room.properties.text);
}
