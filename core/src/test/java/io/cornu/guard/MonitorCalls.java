package io.cornu.guard;

import static io.cornu.guard.Inputs.monitor;

import io.cornu.monitor.Alert;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.propagation.Perturbation;
import java.util.List;

/** The hot calls of a monitor and of a receiver. */
final class MonitorCalls {
  private static final int SAMPLES = 3000;

  private MonitorCalls() {}

  static List<Call> all() {
    return List.of(
        new Call("Monitor.sample", 30, SAMPLES, MonitorCalls::sample),
        new Call("Monitor.sampleIq", 10, SAMPLES, MonitorCalls::sampleIq),
        new Call(
            "Receiver.update, 2 signals, with their samples and polls",
            10,
            SAMPLES,
            MonitorCalls::update),
        new Call("Monitor.save", 3, 1, MonitorCalls::save),
        new Call("Monitor.restore", 9, 1, MonitorCalls::restore),
        new Call("Receiver.save and restore, 2 signals", 2, 1, MonitorCalls::reset));
  }

  private static Runnable sample(Draw in) {
    Monitor monitor = monitor(in);
    SignalPlan signal = new SignalPlan(in);
    Perturbation expected = new Perturbation();
    return () -> monitor.sample(signal.nextMillis(), signal.amplitude, signal.phase, expected);
  }

  private static Runnable sampleIq(Draw in) {
    Monitor monitor = monitor(in);
    SignalPlan signal = new SignalPlan(in);
    return () -> monitor.sampleIq(signal.nextMillis(), signal.inPhase(), signal.quadrature());
  }

  private static Runnable update(Draw in) {
    Monitor[] monitors = {monitor(in), monitor(in)};
    Receiver receiver = receiverOf(monitors);
    SignalPlan signal = new SignalPlan(in);
    Alert alert = new Alert();
    Event event = new Event();
    return () -> {
      long millis = signal.nextMillis();
      for (Monitor monitor : monitors) {
        monitor.sample(millis, signal.amplitude, signal.phase);
        monitor.poll(event);
      }
      receiver.update(millis);
      receiver.poll(alert);
      alert.fluxNanowatts();
    };
  }

  private static Runnable save(Draw in) {
    Monitor monitor = monitor(in);
    byte[] state = new byte[Monitor.STATE_BYTES];
    return () -> monitor.save(state, 0);
  }

  private static Runnable restore(Draw in) {
    Monitor monitor = monitor(in);
    byte[] state = Inputs.read("monitor-state-v" + in.between(1, 4) + ".bin");
    return () -> monitor.restore(state, 0);
  }

  private static Runnable reset(Draw in) {
    Receiver receiver = receiverOf(monitor(in), monitor(in));
    byte[] state = new byte[receiver.stateBytes()];
    return () -> {
      receiver.save(state, 0);
      receiver.restore(state, 0);
    };
  }

  private static Receiver receiverOf(Monitor... monitors) {
    Receiver receiver = new Receiver();
    for (Monitor monitor : monitors) {
      receiver.add(monitor, Inputs.table());
    }
    return receiver;
  }
}
