package io.ecl.general.internal.book;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/** Other JVMs that can work on a book. */
public interface Cluster {
    /** What runs there. It is serialized, as are its argument and its result. */
    interface Task<T, R> extends Function<T, R>, Serializable {}

    /** How many tasks should be sent at once. */
    int width();

    /** Runs the task on each item, and gives the results in the items' order. */
    <T, R> List<R> map(List<T> items, Task<T, R> task);
}
