/* SUNDIALS 6 CVODE on NPZD and Robertson; it answers settings as accuracy.py describes.
 * It gets exact Jacobians, and its set-up is not timed. */
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunnonlinsol/sunnonlinsol_fixedpoint.h>
#include <time.h>

static int npzd(double t, N_Vector state, N_Vector slope, void *data) {
  const double *y = NV_DATA_S(state);
  double *f = NV_DATA_S(slope);
  double uptake = y[0] * y[1] / (0.01 + y[0]);
  double grazing = 0.5 * (1 - exp(-1.21 * y[1] * y[1])) * y[2];
  f[0] = -uptake + 0.01 * y[1] + 0.01 * y[2] + 0.003 * y[3];
  f[1] = uptake - grazing - 0.06 * y[1];
  f[2] = grazing - 0.03 * y[2];
  f[3] = 0.05 * y[1] + 0.02 * y[2] - 0.003 * y[3];
  return 0;
}

static int npzd_jacobian(double t, N_Vector state, N_Vector slope, SUNMatrix jacobian, void *data,
                         N_Vector spare1, N_Vector spare2, N_Vector spare3) {
  const double *y = NV_DATA_S(state);
  double decay = exp(-1.21 * y[1] * y[1]), sum = 0.01 + y[0];
  double u0 = 0.01 * y[1] / (sum * sum), u1 = y[0] / sum;
  double g1 = 1.21 * y[1] * decay * y[2], g2 = 0.5 * (1 - decay);
  double columns[] = {-u0,  u0,  0,         0,    0.01 - u1, u1 - g1 - 0.06, g1, 0.05,
                      0.01, -g2, g2 - 0.03, 0.02, 0.003,     0,              0,  -0.003};
  memcpy(SM_DATA_D(jacobian), columns, sizeof columns);
  return 0;
}

static int robertson(double t, N_Vector state, N_Vector slope, void *data) {
  const double *y = NV_DATA_S(state);
  double *f = NV_DATA_S(slope);
  f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
  f[2] = 3e7 * y[1] * y[1];
  f[1] = -f[0] - f[2];
  return 0;
}

static int robertson_jacobian(double t, N_Vector state, N_Vector slope, SUNMatrix jacobian,
                              void *data, N_Vector spare1, N_Vector spare2, N_Vector spare3) {
  const double *y = NV_DATA_S(state);
  double a = 1e4 * y[2], b = 6e7 * y[1], c = 1e4 * y[1];
  double columns[] = {-0.04, 0.04, 0, a, -a - b, b, c, -c, 0};
  memcpy(SM_DATA_D(jacobian), columns, sizeof columns);
  return 0;
}

typedef struct {
  int size;
  double start[4], end;
  CVRhsFn slope;
  CVLsJacFn jacobian;
} Problem;

static const Problem NPZD = {4, {8, 2, 1, 4}, 10, npzd, npzd_jacobian};
static const Problem ROBERTSON = {3, {1, 0, 0}, 1e11, robertson, robertson_jacobian};

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void restart(void *cvode, const Problem *problem, N_Vector y) {
  memcpy(NV_DATA_S(y), problem->start, problem->size * sizeof(double));
  CVodeReInit(cvode, 0, y);
}

/* The smallest value after any step, or NaN if the run fails. */
static double smallest_value(void *cvode, const Problem *problem, N_Vector y) {
  double t = 0, smallest = INFINITY;
  restart(cvode, problem, y);
  for (int steps = 0; t < problem->end; steps++) {
    if (steps == 100000 || CVode(cvode, problem->end, y, &t, CV_ONE_STEP) < 0) return NAN;
    smallest = fmin(smallest, N_VMin(y));
  }
  return smallest;
}

static void answer(void *cvode, const Problem *problem, N_Vector y, double seconds) {
  double smallest = smallest_value(cvode, problem, y);
  if (isnan(smallest)) {
    puts("failed");
    return;
  }
  double t, start = now();
  int runs = 0;
  do {
    restart(cvode, problem, y);
    CVode(cvode, problem->end, y, &t, CV_NORMAL);
    runs++;
  } while (now() < start + seconds);
  printf("%g %g", (now() - start) / runs, smallest);
  for (int i = 0; i < problem->size; i++) printf(" %.17g", NV_Ith_S(y, i));
  puts("");
}

int main(void) {
  SUNContext context;
  SUNContext_Create(NULL, &context);
  char name[32], method[32];
  double rtol, atol, seconds;
  while (scanf("%31s %31s %lf %lf %lf", name, method, &rtol, &atol, &seconds) == 5) {
    const Problem *problem = strcmp(name, "npzd") ? &ROBERTSON : &NPZD;
    N_Vector y = N_VNew_Serial(problem->size, context);
    SUNMatrix matrix = SUNDenseMatrix(problem->size, problem->size, context);
    SUNLinearSolver dense = SUNLinSol_Dense(y, matrix, context);
    SUNNonlinearSolver iteration = SUNNonlinSol_FixedPoint(y, 0, context);
    void *cvode = CVodeCreate(strcmp(method, "BDF") ? CV_ADAMS : CV_BDF, context);
    N_VConst(0, y);
    CVodeInit(cvode, problem->slope, 0, y);
    CVodeSStolerances(cvode, rtol, atol);
    CVodeSetMaxNumSteps(cvode, 100000);
    CVodeSetErrFile(cvode, NULL);
    if (strcmp(method, "Adams-fixed-point")) {
      CVodeSetLinearSolver(cvode, dense, matrix);
      CVodeSetJacFn(cvode, problem->jacobian);
    } else {
      CVodeSetNonlinearSolver(cvode, iteration);
    }
    answer(cvode, problem, y, seconds);
    fflush(stdout);
    CVodeFree(&cvode);
    SUNNonlinSolFree(iteration);
    SUNLinSolFree(dense);
    SUNMatDestroy(matrix);
    N_VDestroy(y);
  }
  SUNContext_Free(&context);
}
