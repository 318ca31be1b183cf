/* The receiver, its notices and its state. Part of cornu.c. */

struct cornu_receiver {
  uint32_t mark;
  int32_t count;
  void *receiver;
  void *monitors[];
};

static inline int is_signal(const cornu_receiver *receiver, int32_t signal) {
  return is_handle(receiver, RECEIVER_MARK) && signal >= 0 && signal < receiver->count;
}

struct receiver_job {
  const cornu_signal_config *signals;
  int32_t count;
  cornu_receiver **result;
};

static void make_receiver(void *argument) {
  struct receiver_job *job = argument;
  cornu_receiver *made = take(sizeof *made + job->count * sizeof(void *));
  made->count = job->count;
  made->receiver = NEW(icm_Receiver);
  Receiver_init(made->receiver);
  for (int32_t i = 0; i < job->count; i++) {
    const cornu_signal_config *signal = &job->signals[i];
    const cornu_path *path = signal->path;
    if (path != NULL && !is_handle(path, PATH_MARK)) {
      give_up(CORNU_BAD_ARGUMENT);
    }
    made->monitors[i] = NEW(icm_Monitor);
    Monitor_init_4(made->monitors[i], signal->phase_ambiguity_degrees, signal->sensitivity_percent,
                   path == NULL ? NULL : path->path, path == NULL ? NULL : path->table);
    Receiver_add(made->receiver, made->monitors[i], NULL);
  }
  made->mark = RECEIVER_MARK;
  *job->result = made;
}

EXPORTED cornu_status cornu_receiver_create(const cornu_signal_config *signals, int32_t count,
                                            cornu_receiver **receiver) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (signals == NULL || count < 1 || count > Receiver_MAX_SIGNALS || receiver == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  return attempt(make_receiver, &(struct receiver_job) {signals, count, receiver});
}

struct calibration_job {
  void *receiver;
  int32_t signal, factor_percent, slope_percent, scatter_percent;
};

static void calibrate(void *argument) {
  struct calibration_job *job = argument;
  Receiver_calibrate(job->receiver, job->signal, job->factor_percent, job->slope_percent,
                     job->scatter_percent);
}

EXPORTED cornu_status cornu_calibrate(cornu_receiver *receiver, int32_t signal,
                                      int32_t factor_percent, int32_t slope_percent,
                                      int32_t scatter_percent) {
  if (!is_signal(receiver, signal)) {
    return CORNU_BAD_ARGUMENT;
  }
  return attempt(calibrate, &(struct calibration_job) {receiver->receiver, signal, factor_percent,
                                                       slope_percent, scatter_percent});
}

EXPORTED cornu_status cornu_sample_iq(cornu_receiver *receiver, int32_t signal, int64_t time_millis,
                                      int32_t i, int32_t q) {
  if (!is_signal(receiver, signal)) {
    return CORNU_BAD_ARGUMENT;
  }
  Monitor_sampleIq(receiver->monitors[signal], time_millis, i, q);
  return CORNU_OK;
}

EXPORTED cornu_status cornu_update(cornu_receiver *receiver, int64_t time_millis) {
  if (!is_handle(receiver, RECEIVER_MARK)) {
    return CORNU_BAD_ARGUMENT;
  }
  Receiver_update(receiver->receiver, time_millis);
  return CORNU_OK;
}

EXPORTED cornu_status cornu_poll_event(cornu_receiver *receiver, int32_t signal,
                                       cornu_event *event) {
  if (!is_signal(receiver, signal) || event == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  cls_icm_Event notice = {0};
  Event_init(&notice);
  if (!Monitor_poll(receiver->monitors[signal], &notice)) {
    return CORNU_EMPTY;
  }
  *event = (cornu_event) {
      .start_millis = Event_startMillis(&notice),
      .flagged_millis = Event_flaggedMillis(&notice),
      .peak_millis = Event_peakMillis(&notice),
      .end_millis = Event_endMillis(&notice),
      .kind = Event_kind(&notice),
      .has_ended = Event_hasEnded(&notice),
      .amplitude_microdecibels = Event_amplitudeMicrodecibels(&notice),
      .phase_microdegrees = Event_phaseMicrodegrees(&notice),
  };
  return CORNU_OK;
}

EXPORTED cornu_status cornu_poll_alert(cornu_receiver *receiver, cornu_alert *alert) {
  if (!is_handle(receiver, RECEIVER_MARK) || alert == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  cls_icm_Alert notice = {0};
  Alert_init(&notice);
  if (!Receiver_poll(receiver->receiver, &notice)) {
    return CORNU_EMPTY;
  }
  *alert = (cornu_alert) {
      .start_millis = Alert_startMillis(&notice),
      .flagged_millis = Alert_flaggedMillis(&notice),
      .peak_millis = Alert_peakMillis(&notice),
      .end_millis = Alert_endMillis(&notice),
      .signals = Alert_signals(&notice),
      .has_ended = Alert_hasEnded(&notice),
      .sizing = Alert_sizing(&notice),
      .flux_nanowatts = Alert_fluxNanowatts(&notice),
      .low_flux_nanowatts = Alert_lowFluxNanowatts(&notice),
      .high_flux_nanowatts = Alert_highFluxNanowatts(&notice),
  };
  return CORNU_OK;
}

static cornu_status state_status(int32_t code) {
  switch (code) {
    case Monitor_STATE_OK: return CORNU_OK;
    case Monitor_STATE_NO_ROOM: return CORNU_STATE_NO_ROOM;
    case Monitor_STATE_UNKNOWN_VERSION: return CORNU_STATE_UNKNOWN_VERSION;
    case Monitor_STATE_OTHER_PATH: return CORNU_STATE_OTHER_PATH;
    default: return CORNU_STATE_CORRUPT;
  }
}

EXPORTED size_t cornu_state_bytes(const cornu_receiver *receiver) {
  return is_handle(receiver, RECEIVER_MARK) ? Receiver_stateBytes(receiver->receiver) : 0;
}

EXPORTED cornu_status cornu_save(cornu_receiver *receiver, void *state, size_t bytes) {
  if (!is_handle(receiver, RECEIVER_MARK) || state == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  TeaVM_Array array = byte_array(state, bytes);
  return state_status(Receiver_save(receiver->receiver, &array, 0));
}

EXPORTED cornu_status cornu_restore(cornu_receiver *receiver, const void *state, size_t bytes) {
  if (!is_handle(receiver, RECEIVER_MARK) || state == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  TeaVM_Array array = byte_array(state, bytes);
  return state_status(Receiver_restore(receiver->receiver, &array, 0));
}
