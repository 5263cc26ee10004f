import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/** The JTS side of noder.bench.js. Takes the vertices, curves, tolerance and runs, and prints one line of JSON. */
public class NoderBench {
  public static void main(String[] args) {
    int curves = Integer.parseInt(args[1]);
    int size = Integer.parseInt(args[0]) / curves;
    List<NodedSegmentString> lines = new ArrayList<>();
    for (int k = 0; k < curves; k++) {
      Coordinate[] points = new Coordinate[size];
      for (int i = 0; i < size; i++) {
        double x = 4000.0 * i / (size - 1);
        points[i] = new Coordinate(x, 1500 + 1000 * Math.sin(x * (0.003 + 0.0007 * k) + k));
      }
      lines.add(new NodedSegmentString(points, k));
    }
    double best = Double.POSITIVE_INFINITY;
    int pieces = 0;
    for (int run = 0; run < Integer.parseInt(args[3]); run++) {
      System.gc();
      long start = System.nanoTime();
      SnappingNoder noder = new SnappingNoder(Double.parseDouble(args[2]));
      noder.computeNodes(lines);
      pieces = noder.getNodedSubstrings().size();
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
    }
    System.out.println("{\"milliseconds\":" + best + ",\"pieces\":" + pieces + "}");
  }
}
