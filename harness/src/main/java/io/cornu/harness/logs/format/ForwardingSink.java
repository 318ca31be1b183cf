package io.cornu.harness.logs.format;

/** Passes everything on; a subclass looks at it on the way. */
public class ForwardingSink implements SampleSink {
  private final SampleSink next;

  public ForwardingSink(SampleSink next) {
    this.next = next;
  }

  @Override
  public void sample(Sample sample) {
    next.sample(sample);
  }

  @Override
  public void note(Note note) {
    next.note(note);
  }

  @Override
  public void skipped(String fault) {
    next.skipped(fault);
  }
}
