/* Runs LinuxCNC's own trajectory planner, tpmod.so, with no machine behind it.
 *
 * The arguments are the speed and the acceleration of X, Y and Z. Each line of the input is one of
 *   line RAPID SPEED TOP_SPEED ACCELERATION X Y Z A B C U V W
 *   blend CONDITION TOLERANCE
 *   digital|analogue NOW VALUE     for output 0; unless NOW, it changes with the next move
 *   wait SECONDS                   after the machine has come to a stand
 * For each millisecond it writes eleven doubles: the nine axes and the two outputs. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <rtapi.h>

#include <motion.h>
#include <motion_types.h>
#include <tp.h>

enum { CYCLE_NS = 1000000 };

static TP_STRUCT planner;
static emcmot_status_t status;
static emcmot_config_t config;
static double limits[6], digital, analogue;

/* What the module expects of the real-time system. */
int hal_init(const char *name) { return name != NULL; }
int hal_ready(int id) { return id < 0; }
int hal_exit(int id) { return id < 0; }
void rtapi_print(const char *format, ...) { (void)format; }
void rtapi_print_msg(msg_level_t level, const char *format, ...) { (void)level, (void)format; }

static void write_digital(int port, char on) { digital = port == 0 ? on : digital; }
static void write_analogue(int port, double value) { analogue = port == 0 ? value : analogue; }
static void unlock(int axis, int open) { (void)axis, (void)open; }
static int is_unlocked(int axis) { return axis < 0; }
static double top_speed(int axis) { return limits[2 * axis]; }
static double top_acceleration(int axis) { return limits[2 * axis + 1]; }

static void cycle(void) {
    EmcPose at;
    tpRunCycle(&planner, CYCLE_NS);
    tpGetPos(&planner, &at);
    double sample[] = {at.tran.x, at.tran.y, at.tran.z, at.a, at.b, at.c, at.u, at.v, at.w, digital, analogue};
    fwrite(sample, sizeof sample, 1, stdout);
}

static void come_to_a_stand(void) {
    while (tpQueueDepth(&planner) > 0) cycle();
}

static double number(void) {
    double value;
    if (scanf("%lf", &value) != 1) exit(2);
    return value;
}

static void add_line(void) {
    double v[13];
    for (int k = 0; k < 13; k++) v[k] = number();
    EmcPose end = {{v[4], v[5], v[6]}, v[7], v[8], v[9], v[10], v[11], v[12]};
    struct state_tag_t tag = {0};
    while (tcqFull(&planner.queue)) cycle();
    int kind = v[0] != 0 ? EMC_MOTION_TYPE_TRAVERSE : EMC_MOTION_TYPE_FEED;
    tpAddLine(&planner, end, kind, v[1], v[2], v[3], 0, 0, -1, tag);
}

static void set_output(int is_digital) {
    double now = number(), value = number();
    if (now != 0) {
        come_to_a_stand();
        *(is_digital ? &digital : &analogue) = value;
    } else if (is_digital) {
        tpSetDout(&planner, 0, value != 0, value != 0);
    } else {
        tpSetAout(&planner, 0, value, value);
    }
}

int main(int count, char **arguments) {
    if (count != 7) return 2;
    for (int k = 0; k < 6; k++) limits[k] = atof(arguments[k + 1]);
    status.net_feed_scale = config.maxFeedScale = 1;
    config.numDIO = config.numAIO = 4;
    config.arcBlendEnable = 1;
    config.arcBlendOptDepth = 50;
    config.arcBlendGapCycles = 4;
    config.arcBlendRampFreq = 100;
    config.arcBlendTangentKinkRatio = 0.1;
    tpMotFunctions(write_digital, write_analogue, unlock, is_unlocked, top_speed, top_acceleration);
    tpMotData(&status, &config);
    if (tpCreate(&planner, DEFAULT_TC_QUEUE_SIZE, 1) != 0) return 1;
    tpSetCycleTime(&planner, CYCLE_NS * 1e-9);
    tpSetVlimit(&planner, 1e9);

    char word[16];
    while (scanf("%15s", word) == 1) {
        if (strcmp(word, "line") == 0) {
            add_line();
        } else if (strcmp(word, "blend") == 0) {
            int condition = (int)number();
            tpSetTermCond(&planner, condition, number());
        } else if (strcmp(word, "wait") == 0) {
            come_to_a_stand();
            for (double left = number(); left > 0.0005; left -= 0.001) cycle();
        } else {
            set_output(strcmp(word, "digital") == 0);
        }
    }
    come_to_a_stand();
    return 0;
}
