/* The receiver, its notices and its state. */

struct cornu_receiver {
  uint32_t mark;
  int32_t count;
  void *receiver;
  void *monitors[];
};

static inline int is_signal(const cornu_receiver *receiver, int32_t signal) {
  return is_handle(receiver, RECEIVER_MARK) && signal >= 0 && signal < receiver->count;
}

cornu_status cornu_receiver_create(const cornu_signal_config *signals, int32_t count,
                                   cornu_receiver **receiver) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (signals == NULL || count < 1 || count > Receiver_MAX_SIGNALS || receiver == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  for (int32_t i = 0; i < count; i++) {
    if (signals[i].path != NULL && !is_handle(signals[i].path, PATH_MARK)) {
      return CORNU_BAD_ARGUMENT;
    }
  }
  cornu_receiver *made;
  begin_set_up();
  TRY(require_package(MONITOR, initialise_monitor));
  TRY(made = take(sizeof *made + count * sizeof(void *)));
  TRY(made->receiver = NEW(icm_Receiver_Cls));
  TRY(Receiver_init(made->receiver));
  for (int32_t i = 0; i < count; i++) {
    const cornu_path *path = signals[i].path;
    TRY(made->monitors[i] = NEW(icm_Monitor_Cls));
    TRY(Monitor_init_4(made->monitors[i], signals[i].phase_ambiguity_degrees,
                       signals[i].sensitivity_percent, path == NULL ? NULL : path->path,
                       path == NULL ? NULL : path->table));
    TRY(Receiver_add(made->receiver, made->monitors[i], NULL));
  }
  made->count = count;
  made->mark = RECEIVER_MARK;
  *receiver = made;
  return CORNU_OK;
}

cornu_status cornu_calibrate(cornu_receiver *receiver, int32_t signal, int32_t factor_percent,
                             int32_t slope_percent, int32_t scatter_percent) {
  if (!is_signal(receiver, signal)) {
    return CORNU_BAD_ARGUMENT;
  }
  begin_set_up();
  TRY(Receiver_calibrate(receiver->receiver, signal, factor_percent, slope_percent,
                         scatter_percent));
  return CORNU_OK;
}

cornu_status cornu_sample_iq(cornu_receiver *receiver, int32_t signal, int64_t time_millis,
                             int32_t i, int32_t q) {
  if (!is_signal(receiver, signal)) {
    return CORNU_BAD_ARGUMENT;
  }
  Monitor_sampleIq(receiver->monitors[signal], time_millis, i, q);
  return CORNU_OK;
}

cornu_status cornu_sample(cornu_receiver *receiver, int32_t signal, int64_t time_millis,
                          int32_t amplitude_microdecibels, int32_t phase_microdegrees,
                          const cornu_perturbation *expected) {
  if (!is_signal(receiver, signal)) {
    return CORNU_BAD_ARGUMENT;
  }
  cls_icp_Perturbation known = {0};
  if (expected != NULL) {
    Perturbation_set(&known, expected->amplitude_microdecibels, expected->phase_microdegrees,
                     Validity_OK);
  }
  Monitor_sample_4(receiver->monitors[signal], time_millis, amplitude_microdecibels,
                   phase_microdegrees, &known);
  return CORNU_OK;
}

cornu_status cornu_sample_linear(cornu_receiver *receiver, int32_t signal, int64_t time_millis,
                                 int32_t amplitude, int32_t phase_microdegrees,
                                 const cornu_perturbation *expected) {
  /* The logarithm needs the tables, which only a sound handle vouches for. */
  if (!is_signal(receiver, signal)) {
    return CORNU_BAD_ARGUMENT;
  }
  return cornu_sample(receiver, signal, time_millis,
                      amplitude == 0 ? CORNU_NO_VALUE : Decibels_ofVector(amplitude, 0),
                      phase_microdegrees, expected);
}

cornu_status cornu_get_signal_state(const cornu_receiver *receiver, int32_t signal,
                                    cornu_signal_state *state) {
  if (!is_signal(receiver, signal) || state == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  void *monitor = receiver->monitors[signal];
  *state = (cornu_signal_state) {Monitor_state(monitor), Monitor_hasUsablePhase(monitor)};
  return CORNU_OK;
}

cornu_status cornu_update(cornu_receiver *receiver, int64_t time_millis) {
  if (!is_handle(receiver, RECEIVER_MARK)) {
    return CORNU_BAD_ARGUMENT;
  }
  Receiver_update(receiver->receiver, time_millis);
  return CORNU_OK;
}

cornu_status cornu_poll_event(cornu_receiver *receiver, int32_t signal,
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

cornu_status cornu_event_echo(const cornu_event *event, cornu_echo *echo) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (event == NULL || echo == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  cls_icm_Event notice = {.fld_amplitudeMicrodecibels = event->amplitude_microdecibels,
                          .fld_phaseMicrodegrees = event->phase_microdegrees};
  *echo = (cornu_echo) {Event_echoMillionths(&notice), Event_echoMicrodegrees(&notice)};
  return CORNU_OK;
}

cornu_status cornu_poll_alert(cornu_receiver *receiver, cornu_alert *alert) {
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

size_t cornu_state_bytes(const cornu_receiver *receiver) {
  return is_handle(receiver, RECEIVER_MARK) ? Receiver_stateBytes(receiver->receiver) : 0;
}

cornu_status cornu_save(cornu_receiver *receiver, void *state, size_t bytes) {
  if (!is_handle(receiver, RECEIVER_MARK) || state == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  TeaVM_Array array = byte_array(state, bytes);
  return state_status(Receiver_save(receiver->receiver, &array, 0));
}

cornu_status cornu_restore(cornu_receiver *receiver, const void *state, size_t bytes) {
  if (!is_handle(receiver, RECEIVER_MARK) || state == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  TeaVM_Array array = byte_array(state, bytes);
  return state_status(Receiver_restore(receiver->receiver, &array, 0));
}
