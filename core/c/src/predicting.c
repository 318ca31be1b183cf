/* Strips and flares. */

struct cornu_screen {
  uint32_t mark;
  cls_icp_Screen screen;
  cls_icp_Perturbation result; /* It remembers the last strip's ray. */
};

cornu_status cornu_screen_create(const cornu_path *path, int32_t along_metres,
                                 cornu_screen **screen) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (!is_handle(path, PATH_MARK) || screen == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  cornu_screen *made;
  begin_set_up();
  TRY(made = take(sizeof *made));
  TRY(Screen_init(&made->screen, path->path, along_metres));
  Perturbation_init(&made->result);
  made->mark = SCREEN_MARK;
  *screen = made;
  return CORNU_OK;
}

cornu_status cornu_screen_move(cornu_screen *screen, int32_t along_metres) {
  if (!is_handle(screen, SCREEN_MARK)) {
    return CORNU_BAD_ARGUMENT;
  }
  Screen_moveTo(&screen->screen, along_metres);
  return CORNU_OK;
}

static inline cornu_status tell(void *perturbation, cornu_perturbation *result) {
  if (Perturbation_validity(perturbation) == Validity_OUT_OF_RANGE) {
    return CORNU_BAD_ARGUMENT;
  }
  result->amplitude_microdecibels = Perturbation_amplitudeMicrodecibels(perturbation);
  result->phase_microdegrees = Perturbation_phaseMicrodegrees(perturbation);
  result->validity = Perturbation_validity(perturbation);
  return CORNU_OK;
}

/* In one piece, the compiler sees which longs fit 32 bits, and multiplies those in one step. */
FLATTENED
cornu_status cornu_predict_strip(cornu_screen *screen, int32_t offset_metres,
                                 int32_t width_metres, int32_t ray_phase_microdegrees,
                                 int32_t loss_microdecibels, cornu_perturbation *result) {
  if (!is_handle(screen, SCREEN_MARK) || result == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  Screen_predictStrip(&screen->screen, offset_metres, width_metres, ray_phase_microdegrees,
                      loss_microdecibels, &screen->result);
  return tell(&screen->result, result);
}

cornu_status cornu_predict_flare(const cornu_path *path, int32_t hprime_metres,
                                 int32_t beta_millionths, cornu_perturbation *result) {
  if (!is_handle(path, PATH_MARK) || result == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  if (path->table == NULL) {
    return CORNU_BAD_PATH_TABLE;
  }
  cls_icp_Perturbation flare = {0};
  Perturbation_init(&flare);
  PathTable_predictFlare(path->table, hprime_metres, beta_millionths, &flare);
  return tell(&flare, result);
}
