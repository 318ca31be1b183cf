package io.cornu.guard;

import java.util.function.Function;

/**
 * A call of the core that must not allocate and has a bound on its work.
 *
 * @param trials how many draws a quick test can afford
 * @param runs how often each set-up is run, for a call that keeps state
 * @param setUp makes the objects, and returns what makes the call once
 */
public record Call(String name, int trials, int runs, Function<Draw, Runnable> setUp) {}
