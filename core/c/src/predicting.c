/* Paths, strips and flares. Part of cornu.c. */

struct cornu_path {
  uint32_t mark;
  void *path;
  void *table;
};

struct cornu_screen {
  uint32_t mark;
  cls_icp_Screen screen;
  cls_icp_Perturbation result; /* It remembers the last strip's ray. */
};

struct path_job {
  const cornu_path_config *config;
  cornu_path *made;
};

static void make_path(void *argument) {
  struct path_job *job = argument;
  const cornu_path_config *config = job->config;
  cornu_path *made = take(sizeof *made);
  if (config->length_metres == 0) {
    made->path = Path_between(config->tx_latitude_microdegrees, config->tx_longitude_microdegrees,
                              config->rx_latitude_microdegrees, config->rx_longitude_microdegrees,
                              config->frequency_hertz);
  } else if ((config->tx_latitude_microdegrees | config->tx_longitude_microdegrees |
              config->rx_latitude_microdegrees | config->rx_longitude_microdegrees) == 0) {
    made->path = Path_ofLength(config->length_metres, config->frequency_hertz);
  } else {
    give_up(CORNU_BAD_ARGUMENT);
  }
  job->made = made;
  if (config->table != NULL) {
    TeaVM_Array bytes = byte_array(config->table, config->table_bytes);
    made->table = NEW(icp_PathTable);
    PathTable_init(made->table, made->path, &bytes, 0);
  }
  made->mark = PATH_MARK;
}

EXPORTED cornu_status cornu_path_create(const cornu_path_config *config, cornu_path **path) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (config == NULL || path == NULL || (config->table == NULL && config->table_bytes != 0)) {
    return CORNU_BAD_ARGUMENT;
  }
  struct path_job job = {config, NULL};
  cornu_status status = attempt(make_path, &job);
  if (status == CORNU_OK) {
    *path = job.made;
  }
  /* Once the path itself is made, only its table can be refused. */
  return status == CORNU_BAD_ARGUMENT && job.made != NULL ? CORNU_BAD_PATH_TABLE : status;
}

struct screen_job {
  const cornu_path *path;
  int32_t along_metres;
  cornu_screen **result;
};

static void make_screen(void *argument) {
  struct screen_job *job = argument;
  cornu_screen *made = take(sizeof *made);
  Screen_init(&made->screen, job->path->path, job->along_metres);
  Perturbation_init(&made->result);
  made->mark = SCREEN_MARK;
  *job->result = made;
}

EXPORTED cornu_status cornu_screen_create(const cornu_path *path, int32_t along_metres,
                                          cornu_screen **screen) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (!is_handle(path, PATH_MARK) || screen == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  return attempt(make_screen, &(struct screen_job) {path, along_metres, screen});
}

EXPORTED cornu_status cornu_screen_move(cornu_screen *screen, int32_t along_metres) {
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
__attribute__((flatten))
EXPORTED cornu_status cornu_predict_strip(cornu_screen *screen, int32_t offset_metres,
                                          int32_t width_metres, int32_t ray_phase_microdegrees,
                                          int32_t loss_microdecibels, cornu_perturbation *result) {
  if (!is_handle(screen, SCREEN_MARK) || result == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  Screen_predictStrip(&screen->screen, offset_metres, width_metres, ray_phase_microdegrees,
                      loss_microdecibels, &screen->result);
  return tell(&screen->result, result);
}

EXPORTED cornu_status cornu_predict_flare(const cornu_path *path, int32_t hprime_metres,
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
